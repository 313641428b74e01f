"""What can happen to an account."""

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_


class AccountAction(Choice):
    INVITED = "invited", N_("A link for a new account was made")
    INVITATION_REVOKED = "invitation_revoked", N_("A link for a new account was revoked")
    CREATED = "created", N_("The account was created")
    ACCEPTED = "accepted", N_("The account was created on the invitation of")
    BLOCKED = "blocked", N_("The account was blocked")
    UNBLOCKED = "unblocked", N_("The account was unblocked")
    PROMOTED = "promoted", N_("The account became an administrator")
    DEMOTED = "demoted", N_("The account stopped being an administrator")
    PASSWORD_LINK_MADE = "password_link_made", N_("A link that sets a new password was made")
    PASSWORD_LINK_USED = "password_link_used", N_("The password was set through an administrator's link")
    PASSWORD_RESET = "password_reset", N_("The password was set through a link by e-mail")
    PASSWORD_CHANGED = "password_changed", N_("The password was changed")
    NAME_CHANGED = "name_changed", N_("The name or organisation was changed")
    EMAIL_CHANGED = "email_changed", N_("The e-mail address was changed")
    TOKEN_MADE = "token_made", N_("An API token was made")
    TOKENS_REVOKED = "tokens_revoked", N_("API tokens were revoked")
    SECOND_FACTOR_ON = "second_factor_on", N_("The second factor was switched on")
    SECOND_FACTOR_OFF = "second_factor_off", N_("The second factor was switched off")
    SECOND_FACTOR_LOCKED = (
        "second_factor_locked",
        N_("Five wrong codes were entered after the right password"),
    )
    RECOVERY_CODES_RENEWED = "recovery_codes_renewed", N_("The recovery codes were renewed")
    RECOVERY_CODE_USED = "recovery_code_used", N_("A recovery code was used")
    PROVIDER_CONNECTED = "provider_connected", N_("Signing in through the organisation was switched on")
    PROVIDER_DISCONNECTED = (
        "provider_disconnected",
        N_("Signing in through the organisation was switched off"),
    )
    ROLE_CHANGED = "role_changed", N_("Your role in a project was changed")
    REMOVED = "removed", N_("You were removed from a project")
    PROJECT_ARCHIVED = "project_archived", N_("A project of yours was archived")
    PROJECT_UNARCHIVED = "project_unarchived", N_("A project of yours was taken out of the archive")
    PROJECT_DELETED = "project_deleted", N_("A project of yours was deleted")
    PROJECT_HANDED_OVER = "project_handed_over", N_("A project was given a new owner")
    PROJECT_ERASED = "project_erased", N_("A project was erased, with its revisions and their review")


# These tell a member about a project. They name it, so administrators do not see them.
ABOUT_A_PROJECT = (
    AccountAction.ROLE_CHANGED,
    AccountAction.REMOVED,
    AccountAction.PROJECT_ARCHIVED,
    AccountAction.PROJECT_UNARCHIVED,
    AccountAction.PROJECT_DELETED,
    AccountAction.PROJECT_HANDED_OVER,
    AccountAction.PROJECT_ERASED,
)
# Users who do these themselves get no mail about it.
OF_NO_CONCERN = (
    AccountAction.CREATED,
    AccountAction.ACCEPTED,
    AccountAction.NAME_CHANGED,
    AccountAction.TOKEN_MADE,
    AccountAction.TOKENS_REVOKED,
    *ABOUT_A_PROJECT,
)
