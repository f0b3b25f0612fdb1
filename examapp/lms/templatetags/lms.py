from django import template

from ..models import Platform

register = template.Library()


@register.simple_tag
def has_lms() -> bool:
    return Platform.objects.exists()
