"""Whatever is typed into an admin address, the answer is never a 500."""

from itertools import product

import pytest
from django.contrib import admin
from django.test import Client
from django.urls import reverse

from examapp.accounts.models import Class, Member, Student
from tests.accounts.test_joining import sign_in
from tests.classes.support import EXAMS, schedule

HUGE = "9" * 30
VALUES = ["99999", HUGE, "-1", "(", "", "0001-01-01T00:00:00+14:00", "9999-12-31 23:59:59-14:00"]
MODELS = sorted(admin.site._registry, key=str)


@pytest.fixture
def head(admin_client, admin_user, channel, ana):
    section = Class.objects.create(name="CE 5A", instructor=admin_user)
    section.members.create(student=Student.objects.create(user=ana))
    schedule(admin_client, section, channel.template)
    sign_in(Client(), password="wrong")
    admin_client.raise_request_exception = False
    return admin_client


def list_names(model):
    model_admin = admin.site.get_model_admin(model)
    offered = [each[0] if isinstance(each, tuple) else each for each in model_admin.list_filter]
    fields = [each for each in [*offered, model_admin.date_hierarchy] if isinstance(each, str)]
    endings = ("", "__exact", "__id__exact", "__gte", "__year", "__isnull", "__regex")
    return [field + ending for field in fields for ending in endings] + ["id__in", "o", "p", "q"]


def find_list(model):
    return reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_changelist")


@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.__name__)
def test_a_list_its_forms_and_its_actions(head, model):
    url, statuses = find_list(model), {}
    for name, value in product(list_names(model), VALUES):
        statuses[value, name] = head.get(url, {name: value}).status_code
    names = [field.name for field in model._meta.get_fields()] + ["exam", "_changelist_filters"]
    for value in (HUGE, "(", VALUES[-1]):
        statuses[value, "add"] = head.get(f"{url}add/", dict.fromkeys(names, value)).status_code
        for page in ("change", "delete", "history"):
            statuses[value, page] = head.get(f"{url}{value}/{page}/").status_code
        for action in ("delete_selected", "retire"):
            form = {"action": action, "_selected_action": value}
            statuses[value, action] = head.post(url, form).status_code
        rows = {"form-TOTAL_FORMS": 1, "form-INITIAL_FORMS": 1, "form-0-id": value, "_save": ""}
        statuses[value, "rows"] = head.post(url, rows).status_code
    assert [case for case, status in statuses.items() if status == 500] == []


def test_an_odd_filter_is_explained_and_the_pages_own_work(head):
    response = head.get(f"{EXAMS}?opens__year=99999")
    assert response.status_code == 400
    assert "use the page's own links and filters" in response.text
    key = Member.objects.get().in_class_id
    for path, shown in (
        (f"{EXAMS}?for_class__id__exact={key}", "Set A/B"),
        (f"/admin/accounts/member/?in_class__id__exact={key}", "Reyes, Ana"),
        ("/admin/bank/template/?current__topic=pipes/series&retired__exact=0", "in a channel"),
        ("/admin/accounts/user/?groups__isnull=True&is_staff__exact=0", "ana@example.com"),
    ):
        assert shown in head.get(path).text
