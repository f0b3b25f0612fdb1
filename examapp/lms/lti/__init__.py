"""LTI 1.3: launches, deep linking, and marks that return to an LMS's gradebook.

`calls`, and the modules that import it, need large libraries. So the others import them only where
they are used, and a site with no LMS never loads them.
"""
