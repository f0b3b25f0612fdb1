"""Settings, from the environment. docs/deploying.md lists the variables."""

import os
import re
from contextlib import suppress
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext
import environ
from django.core.exceptions import ImproperlyConfigured
from django.http.request import split_domain_port
from django.utils.functional import lazy

from .paths import SHIPPED, find_data_dir
from .web.secret import read_secret_key

django_stubs_ext.monkeypatch()
# A variable that is blank, as an .env file or a compose file may leave it, is one that is not set.
for name in [name for name, text in os.environ.items() if name.startswith("EXAMAPP_") and not text]:
    del os.environ[name]
env = environ.Env()

DATA_DIR = find_data_dir()
# `draw` and `verify` need no data, so a folder that cannot be made is left for `serve` to report.
with suppress(OSError):
    DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

CACHE_DIR = DATA_DIR / "cache"

DEBUG = env.bool("EXAMAPP_DEBUG", default=False)
SECRET_KEY = env.str("EXAMAPP_SECRET_KEY", default="") or lazy(read_secret_key, str)(DATA_DIR)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *env.list("EXAMAPP_ALLOWED_HOSTS", default=[])]
SITE_URL = env.str("EXAMAPP_SITE_URL", default="").rstrip("/")
if SITE_URL:
    if not re.fullmatch(r"https?://[^/\s]+", SITE_URL):
        raise ImproperlyConfigured("EXAMAPP_SITE_URL looks like https://review.example.com.")
    ALLOWED_HOSTS.append(split_domain_port(urlsplit(SITE_URL).netloc)[0])
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
HTTPS = SITE_URL.startswith("https:")
# The server speaks only HTTP, so HTTPS means that a proxy is in front of it.
PROXIES = env.int("EXAMAPP_PROXIES", default=int(HTTPS))
if HTTPS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 86400
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
PUBLISHED_AT = env.str("EXAMAPP_PUBLISHED_AT", default="")
KATEX_URL = env.str("EXAMAPP_KATEX_URL", default="")

INSTALLED_APPS = [
    "examapp.web",
    "examapp.accounts",
    "examapp.bank",
    "examapp.practice",
    "examapp.courses",
    "examapp.exams",
    "examapp.lms",
    "examapp.operations",
    "examapp.web.admin_site.AdminSiteConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "django_tasks",
    "examapp.background.apps.QueueConfig",
    "examapp.accounts.apps.LockoutsConfig",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "examapp.web.middleware.set_content_policy",
    "examapp.web.middleware.limit_requests",
    "examapp.exams.views.express.take_saves_first",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "examapp.accounts.students.keep_guest_cookie",
    "examapp.bank.topics.name_topics",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
    "examapp.accounts.rates.ExplainRateLimits",
    "examapp.exams.classes.practice_lock.ClosePractice",
]
ROOT_URLCONF = "examapp.urls"
WSGI_APPLICATION = "examapp.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [SHIPPED / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["examapp.web.tags"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

database: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_DIR / "examapp.sqlite3",
}
if url := env.str("DATABASE_URL", default=""):
    database = env.db_url_config(url)
    if not database.get("ENGINE", "").endswith(("postgresql", "sqlite3")):
        raise ImproperlyConfigured("DATABASE_URL looks like postgres://user:password@host/name.")
if database["ENGINE"].endswith("sqlite3"):
    # An answer is on the disk before it is acknowledged, and writers queue rather than fail.
    database["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
    }
else:
    # Only `web.prepared` makes use of this.
    database["OPTIONS"] = {"prepare_threshold": 0, **database.get("OPTIONS", {})}
# Connections are kept, so each is checked before use, in case PostgreSQL has restarted.
DATABASES = {"default": {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **database}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
SERIALIZATION_MODULES = {"json": "examapp.operations.ascii_json"}
TASKS = {
    "default": {"BACKEND": "django_tasks_db.DatabaseBackend", "QUEUES": ["default", "mail", "lms"]}
}

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
PASSWORD_HASHERS = ["examapp.accounts.hashers.Argon2id"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "UserAttributeSimilarity")
]
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "/"
SESSION_ENGINE = "examapp.accounts.sessions"
SESSION_COOKIE_AGE = 60 * 86400
PASSWORD_RESET_TIMEOUT = 3600

# A whole classroom shares one address, so neither an address nor an account is locked alone.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 6
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_HANDLER = "examapp.accounts.throttling.Lockouts"
AXES_LOCKOUT_TEMPLATE = "accounts/locked_out.html"
AXES_USERNAME_CALLABLE = "examapp.accounts.throttling.find_username"
AXES_CLIENT_IP_CALLABLE = "examapp.web.requests.find_address"

SENDS_MAIL = bool(env.str("EXAMAPP_EMAIL_URL", default=""))
if SENDS_MAIL:
    if not SITE_URL:
        raise ImproperlyConfigured(
            "EXAMAPP_EMAIL_URL needs EXAMAPP_SITE_URL, for the links it sends."
        )
    vars().update(env.email_url("EXAMAPP_EMAIL_URL"))
    DEFAULT_FROM_EMAIL = env.str(
        "EXAMAPP_EMAIL_FROM", default=f"boardwork@{urlsplit(SITE_URL).hostname}"
    )
    EMAIL_TIMEOUT = 10

STATIC_URL = "/static/"
STATIC_ROOT = DATA_DIR / "static"
STATICFILES_DIRS = [SHIPPED / "static"]
STORAGES = {"staticfiles": {"BACKEND": "examapp.web.storage.StaticStorage"}}
WHITENOISE_USE_FINDERS = WHITENOISE_KEEP_ONLY_HASHED_FILES = True

TIME_ZONE = env.str("EXAMAPP_TIME_ZONE", default="Asia/Manila")
USE_I18N = False
DATA_UPLOAD_MAX_MEMORY_SIZE = 500_000
DATA_UPLOAD_MAX_NUMBER_FIELDS = 2500
DATA_UPLOAD_MAX_NUMBER_FILES = 1000
UPLOAD_PATHS = ("/admin/bank/template/import/", "/admin/accounts/member/roster/")
LARGEST_UPLOAD = 5_000_000

LOG_LEVEL = env.str("EXAMAPP_LOG_LEVEL", default="INFO").upper()
if LOG_LEVEL not in ("DEBUG", "INFO", "WARNING", "ERROR"):
    raise ImproperlyConfigured("EXAMAPP_LOG_LEVEL looks like DEBUG, INFO, WARNING or ERROR.")
handler = {"formatter": "line", "level": LOG_LEVEL}
handlers: dict[str, Any] = {"console": handler | {"class": "logging.StreamHandler"}}
if log_file := env.str("EXAMAPP_LOG_FILE", default=""):
    # Several processes write to it, so rotating it is left to a tool such as logrotate.
    watched = {"class": "logging.handlers.WatchedFileHandler", "encoding": "utf-8"}
    handlers["file"] = handler | watched | {"filename": DATA_DIR / log_file}
    try:
        (DATA_DIR / log_file).touch(0o600)
    except OSError as error:
        raise ImproperlyConfigured(f"EXAMAPP_LOG_FILE cannot be written: {error}") from None
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"()": "examapp.web.log_format.LineFormatter"}},
    "handlers": handlers,
    "root": {"handlers": list(handlers), "level": "WARNING"},
    "loggers": {"examapp": {"level": LOG_LEVEL}, "django": {"handlers": [], "level": "WARNING"}},
}
