"""Which marks have reached an LMS, and why the others have not."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import F, QuerySet
from django.http import HttpRequest
from django.utils import timezone

from ...accounts.instructors import taught_by
from ...web.tags import in_zone
from ..lti.links import list_links
from ..models import Column, Delivery
from .links import MadeByLaunches


@admin.register(Delivery)
class DeliveryAdmin(MadeByLaunches, admin.ModelAdmin[Delivery]):
    list_display = fields = ("learner", "work", "mark", "state", "error")
    list_select_related = (
        "learner__identity__user",
        "column__link__course__platform",
        "column__link__exam__for_class",
        "column__link__homework__for_class",
    )
    search_fields = (
        "learner__identity__user__last_name",
        "learner__identity__user__first_name",
        "column__link__exam__title",
        "column__link__homework__title",
    )
    ordering = (F("next_try").asc(nulls_last=True), "-pk")  # type: ignore[assignment]
    actions = ("send_again", "forget_columns")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Delivery]:
        own = list_links(taught_by(request.user))
        return super().get_queryset(request).filter(column__link__in=own)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def work(self, delivery: Delivery) -> str:
        return str(delivery.column)

    def mark(self, delivery: Delivery) -> str:
        return f"{delivery}, late" if delivery.late else str(delivery)

    @admin.display(ordering="next_try")
    def state(self, delivery: Delivery) -> str:
        if not delivery.next_try:
            return "Arrived"
        zone = delivery.column.link.work.for_class.time_zone
        return f"Waiting. Next try: {in_zone(delivery.next_try, zone)}"

    @admin.action(description="Send again now", permissions=["view"])
    def send_again(self, request: HttpRequest, queryset: QuerySet[Delivery]) -> None:
        count = queryset.update(next_try=timezone.now(), failures=0)
        messages.success(request, f"Marks that will be sent in a moment: {count}.")

    @admin.action(description="Stop sending to their activities", permissions=["view"])
    def forget_columns(self, request: HttpRequest, queryset: QuerySet[Delivery]) -> None:
        """For an activity that was deleted in the LMS."""
        Column.objects.filter(pk__in=set(queryset.values_list("column", flat=True))).delete()
        messages.success(request, "They get no more marks, unless someone opens them again.")
