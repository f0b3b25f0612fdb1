"""An LMS on loopback, made of `lti1p3platform`."""

import json
from datetime import datetime
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

from cryptography.hazmat.primitives.serialization import load_pem_private_key
from jwcrypto.jwk import JWK
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService

ROLES = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER, INSTRUCTOR = f"{ROLES}membership#Learner", f"{ROLES}membership#Instructor"
CLIENT, DEPLOYMENT = "boardwork", "7"


@cache
def make_key(name):
    """The private and the public PEM. Each takes a while, so one name always gives the same."""
    key = JWK.generate(kty="RSA", size=2048)
    return key.export_to_pem(True, None).decode(), key.export_to_pem().decode()


@cache
def load_key(pem):
    return load_pem_private_key(pem.encode(), None)


class Keys(Registration):
    """The library would read its private key afresh for everything that it signs."""

    def use(self, name):
        self._private, public = make_key(name)
        return self.set_platform_public_key(public)

    def get_platform_private_key(self):
        return load_key(self._private)

    def get_kid(self):
        return self.get_jwks()[0]["kid"]


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class Message(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class Scores(AssignmentsGradesService):
    find_lineitems = find_lineitem = create_lineitem = None
    update_lineitem = delete_lineitem = get_results = None

    def update_score(self, line_item_id, score):
        lms, time = self.platform_config, datetime.fromisoformat(score["timestamp"])
        if score["userId"] in lms.dropped:
            return UpdateScoreStatus.NOTAPPLIED
        if any(datetime.fromisoformat(each["timestamp"]) > time for _, each in lms.scores):
            return UpdateScoreStatus.OLD_TIMESTAMP
        lms.scores.append((line_item_id, score))
        return UpdateScoreStatus.SUCCESS


class Lms(LTI1P3PlatformConfAbstract):
    def init_platform_config(self):
        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.server.lms, self.url = self, f"http://127.0.0.1:{self.server.server_port}"
        # `pages` maps a path to a function that answers in its place.
        self.asked, self.scores, self.dropped, self.pages = [], [], set(), {}
        self.keys = self._registration = Keys().use("lms").set_iss(self.url)
        self.keys.set_client_id(CLIENT).set_deployment_id(DEPLOYMENT)
        self.point_at("http://testserver")
        Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()

    def get_registration_by_params(self):
        return self.keys

    def point_at(self, site):
        self.keys.set_oidc_login_url(f"{site}/lti/login/").set_launch_url(f"{site}/lti/launch/")
        self.keys.set_deeplink_launch_url(f"{site}/lti/launch/")

    def close(self):
        self.server.shutdown()
        self.server.server_close()

    def write_login(self, who):
        login = Login(None, self)
        login.set_lti_message_hint("hint")
        return login.initiate_login(who)

    def write_launch(self, asked, key=None, role=LEARNER, course="c1", activity="a1", **claims):
        """The form that answers a login. With no link's key, it asks for deep linking."""
        message = Message(SimpleNamespace(get_data=asked), self)
        message.set_user_data(asked["login_hint"], [role], "Rosa Cruz", "ana@example.com")
        message.set_launch_context_claim(course, context_title=f"Review {course}")
        message.set_resource_link_claim(activity)
        if key is None:
            message.set_dl(f"{self.url}/return", extra_data={"form": 3})
        else:
            message.set_custom_parameters_claim({"link": key})
            message.set_ags(f"{self.url}/{course}/items", f"{self.url}/{course}/items/{activity}")
        message.set_id_token_expiration(None if "exp" in claims else 300)
        message.set_extra_claims(claims)
        return message.lti_launch()

    def answer(self, path, headers, sent):
        self.asked.append(path)
        if path in self.pages:
            return self.pages[path](dict(parse_qsl(sent)))
        if path == "/keys":
            return 200, json.dumps(self.get_jwks())
        if path == "/token":
            return 200, json.dumps(self.get_access_token(dict(parse_qsl(sent))))
        if not path.endswith("/scores"):
            return 404, ""
        request = SimpleNamespace(method="POST", headers=headers, json=json.loads(sent))
        service = Scores(request, self, self.url)
        column = path.removesuffix("/scores")
        return service.handle_resp(service.handle_update_score, line_item_id=column).code, ""


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        parts = urlsplit(self.path)
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode() or parts.query
        status, body = self.server.lms.answer(parts.path, self.headers, sent)
        self.send_response(status)
        self.send_header("Content-Type", "text/html")
        self.send_header("Location", "/moved")
        self.end_headers()
        self.wfile.write(body.encode())

    do_POST = do_GET

    def log_message(self, *_):
        pass
