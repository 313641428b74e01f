"""The routes of revisions, remarks, advice and the inbox, and of handing over or erasing a project."""

from django.urls import include, path

from apps.reviews.views import administration, advice, remarks, revisions

_of_project = [
    path("revisions/", revisions.revisions, name="revisions"),
    path("revisions/<int:number>/", revisions.revision, name="revision"),
    path("revisions/<int:number>/project.yaml", revisions.project_file, name="revision-file"),
    path("revisions/<int:number>/since/<int:earlier>/", revisions.compare, name="revision-changes"),
    path("revisions/<int:number>/advice/", advice.advise, name="revision-advise"),
    path("revisions/<int:number>/advice/report.pdf", advice.advised_pdf, name="revision-advised-pdf"),
    path("revisions/<int:number>/what-if/", revisions.what_if, name="revision-what-if"),
    path("revisions/<int:number>/remarks/", remarks.new_remark, name="remark-new"),
    path("remarks/<int:number>/", remarks.remark, name="remark"),
    path("remarks/<int:number>/settle/", remarks.settle, name="remark-settle"),
]
urlpatterns = [
    path("inbox/", remarks.inbox, name="inbox"),
    path("advice/", advice.own_advice, name="own-advice"),
    path("users/projects/", administration.projects, name="administered-projects"),
    path(
        "users/projects/<int:project_id>/hand-over/",
        administration.hand_over_project,
        name="project-hand-over",
    ),
    path("users/projects/<int:project_id>/erase/", administration.erase_project, name="project-erase"),
    path("projects/<int:project_id>/", include(_of_project)),
]
