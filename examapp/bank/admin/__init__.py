"""The list of templates in the admin, and the routes to its other pages."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, reverse
from django.utils.html import format_html

from ...web.admin_pages import route_pages
from ..authoring.refusals import list_refused
from ..authoring.rights import may_change, visible_templates
from ..models import Template
from ..shipped import find_topic
from . import editor, history, picking, preview, topics, transfer


class WhoseFilter(admin.SimpleListFilter):
    title = parameter_name = "owner"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("me", "Mine"), ("shipped", "Shipped")]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        wanted = {"me": Q(owner=request.user), "shipped": ~Q(shipped_digest="")}
        return queryset.filter(wanted.get(self.value() or "", Q()))


@admin.register(Template)
class TemplateAdmin(admin.ModelAdmin[Template]):
    list_display = ("title", "topic", "state", "owner")
    list_filter = (WhoseFilter, "exams_only", "retired", "current__topic")
    search_fields = ("slug", "current__title", "draft__title")
    ordering = ("-pk",)
    list_per_page = 200
    show_facets = admin.ShowFacets.NEVER
    actions = ("export", "retire")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Template]:
        return visible_templates(request.user).defer("current__source", "draft__source")

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if request.method == "GET":
            own = Q(owner=request.user)
            if request.user.is_superuser:
                own |= Q(owner=None)
            for template in list_refused(Template.objects.filter(own)):
                link = reverse("admin:bank_template_change", args=[template.pk])
                words = '<a href="{}">{}</a> would be refused today, and its keys may be wrong.'
                messages.warning(request, format_html(words, link, template))
        return super().changelist_view(request, extra_context)

    def has_change_permission(self, request: HttpRequest, obj: Template | None = None) -> bool:
        return may_change(request.user, obj) if obj else super().has_change_permission(request)

    def has_delete_permission(self, request: HttpRequest, obj: Template | None = None) -> bool:
        """Only what was never published, since nothing can have been drawn from it."""
        return obj is not None and not obj.current_id and may_change(request.user, obj)

    def get_urls(self) -> list[URLPattern]:
        own = route_pages(
            "bank_template",
            {
                "add": ("add/", editor.add_template),
                "change": ("<int:object_id>/change/", editor.edit_template),
                "history": ("<int:object_id>/history/", history.show_history),
                "export": ("<int:object_id>/export/", transfer.export_template),
                "import": ("import/", transfer.import_templates),
                "importing": ("import/<int:key>/", transfer.show_import),
                "topic": ("topic/", topics.offer_topic),
                "find": ("find/", picking.find_templates),
                "drawn": ("drawn/", picking.show_drawn),
                "preview": ("preview/", preview.preview_template),
            },
        )
        usual = ("bank_template_changelist", "bank_template_delete")
        return own + [each for each in super().get_urls() if each.name in usual]

    @admin.display(ordering="current__title")
    def title(self, template: Template) -> str:
        return str(template)

    @admin.display(ordering="current__topic")
    def topic(self, template: Template) -> str:
        return find_topic(template.current.topic).name if template.current else ""

    def state(self, template: Template) -> str:
        facts = (
            template.current and f"version {template.current.number}",
            template.draft_id and "unpublished draft",
            template.exams_only and "exams only",
            template.retired and "retired",
        )
        return ", ".join(str(fact) for fact in facts if fact).capitalize()

    @admin.action(description="Export as YAML", permissions=["view"])
    def export(self, request: HttpRequest, queryset: QuerySet[Template]) -> HttpResponse:
        return transfer.send_templates(list(queryset.defer(None).order_by("slug")))

    @admin.action(description="Retire", permissions=["change"])
    def retire(self, request: HttpRequest, queryset: QuerySet[Template]) -> None:
        own = [each.pk for each in queryset if may_change(request.user, each)]
        count = Template.objects.filter(pk__in=own).update(retired=True)
        messages.success(request, f"Retired {count}. Their attempts are kept.")
        if count < len(queryset):
            messages.warning(request, "You can retire only your own templates.")
