"""The parts of a launch's message that are used."""

from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from ..models import LONGEST_ADDRESS, LONGEST_ID
from .addresses import is_sound

CORE = "https://purl.imsglobal.org/spec/lti/claim/"
GRADEBOOK = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
# Only roles in the course count. A teacher may well be a student of the institution.
MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
TEACHING = {"Instructor", "Administrator", "ContentDeveloper", "TeachingAssistant"}


def _tidy(text: Any) -> str:
    """An odd name is no reason to turn a student away."""
    words = " ".join(text.split()) if isinstance(text, str) else ""
    return "".join(filter(str.isprintable, words))[:150]


def _require_sound(address: str) -> str:
    if not is_sound(address):
        raise ValueError("it is not an HTTPS address")
    return address


Id = Annotated[str, Field(max_length=LONGEST_ID, pattern=r"^[^\x00]+$")]
Name = Annotated[str, BeforeValidator(_tidy)]


class Part(BaseModel):
    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True, populate_by_name=True)


class Named(Part):
    id: Id
    title: Name = ""


class Custom(Part):
    link: Name = ""


class Gradebook(Part):
    lineitem: Annotated[str, Field(max_length=LONGEST_ADDRESS)] | None = None
    lineitems: str | None = None


class DeepLinking(Part):
    deep_link_return_url: Annotated[str, AfterValidator(_require_sound)]
    data: Any = None


class Claims(Part):
    sub: Id
    name: Name = ""
    given_name: Name = ""
    family_name: Name = ""
    deployment: Id = Field(validation_alias=f"{CORE}deployment_id")
    roles: list[str] = Field(validation_alias=f"{CORE}roles")
    course: Named = Field(validation_alias=f"{CORE}context")
    activity: Named | None = Field(None, validation_alias=f"{CORE}resource_link")
    custom: Custom = Field(Custom(), validation_alias=f"{CORE}custom")
    gradebook: Gradebook = Field(Gradebook(), validation_alias=GRADEBOOK)
    deep_linking: DeepLinking | None = Field(None, validation_alias=DEEP_LINKING)

    @property
    def full_name(self) -> str:
        return f"{self.given_name} {self.family_name}".strip() or self.name

    @property
    def course_roles(self) -> set[str]:
        """Both `membership#Learner` and `membership/Learner#GuestLearner` are a Learner."""
        short = [role.removeprefix(MEMBERSHIP).lstrip("#/") for role in self.roles]
        return {role.partition("#")[0] for role in short if ":" not in role}

    @property
    def is_teacher(self) -> bool:
        return bool(self.course_roles & TEACHING)

    @property
    def is_learner(self) -> bool:
        return "Learner" in self.course_roles and not self.is_teacher
