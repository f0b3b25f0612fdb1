import atexit
import os
import shutil
import tempfile

os.environ["EXAMAPP_DATA_DIR"] = tempfile.mkdtemp(prefix="examapp-tests-")
atexit.register(shutil.rmtree, os.environ["EXAMAPP_DATA_DIR"], ignore_errors=True)

from examapp.settings import *  # noqa: E402, F403
from examapp.settings import DATA_DIR, DATABASES, STATIC_ROOT  # noqa: E402

STATIC_ROOT.mkdir()
# Or each test client would list every static file.
WHITENOISE_AUTOREFRESH = True
# The live server's threads would each leave a connection open.
DATABASES["default"]["CONN_MAX_AGE"] = 0
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, as in production, so that threads meet real locks.
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}
