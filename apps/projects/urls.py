"""The routes of a project's details, texts, uploads, history and members."""

from django.urls import include, path

from apps.projects import members, uploads, views

_of_project = [
    path("edit/", views.edit_project, name="project-edit"),
    path("delete/", views.delete_project, name="project-delete"),
    path("unarchive/", views.unarchive_project, name="project-unarchive"),
    path("sheets/<slug:name>/", views.edit_sheet, name="sheet"),
    path("text-preview/", views.preview_text, name="text-preview"),
    path("uploads/", uploads.uploads, name="uploads"),
    path("uploads/<int:upload_id>/", uploads.upload, name="upload"),
    path("history/", views.history, name="history"),
    path("members/", members.members, name="members"),
    path("members/<int:membership_id>/", members.change_member, name="member-change"),
    path("invites/<int:invite_id>/renew/", members.renew, name="invite-renew"),
    path("invites/<int:invite_id>/revoke/", members.revoke, name="invite-revoke"),
]
urlpatterns = [
    path("projects/new/", views.edit_project, name="project-new"),
    path("projects/archive/", views.archive, name="archive"),
    path("projects/<int:project_id>/", include(_of_project)),
    path("invitations/<str:token>/", members.accept, name="invite-accept"),
]
