"""The routes of revisions, remarks and the inbox."""

from django.urls import include, path

from apps.reviews.views import remarks, revisions

_of_project = [
    path("revisions/", revisions.revisions, name="revisions"),
    path("revisions/<int:number>/", revisions.revision, name="revision"),
    path("revisions/<int:number>/project.yaml", revisions.project_file, name="revision-file"),
    path("revisions/<int:number>/since/<int:earlier>/", revisions.compare, name="revision-changes"),
    path("revisions/<int:number>/advice/", revisions.advise, name="revision-advise"),
    path("revisions/<int:number>/what-if/", revisions.what_if, name="revision-what-if"),
    path("revisions/<int:number>/remarks/", remarks.new_remark, name="remark-new"),
    path("remarks/<int:number>/", remarks.remark, name="remark"),
    path("remarks/<int:number>/settle/", remarks.settle, name="remark-settle"),
]
urlpatterns = [
    path("inbox/", remarks.inbox, name="inbox"),
    path("projects/<int:project_id>/", include(_of_project)),
]
