"""The Dutch use functions (gebruiksfuncties), and the occupancy that is typical of each."""

from firecalc.core.inputs import Choice
from firecalc.core.messages import N_


class UseFunction(Choice):
    RESIDENTIAL = "residential", N_("Residential")
    ASSEMBLY = "assembly", N_("Assembly")
    DETENTION = "detention", N_("Detention")
    HEALTHCARE = "healthcare", N_("Healthcare")
    INDUSTRIAL = "industrial", N_("Industrial")
    OFFICE = "office", N_("Office")
    LODGING = "lodging", N_("Lodging")
    EDUCATION = "education", N_("Education")
    SPORT = "sport", N_("Sport")
    RETAIL = "retail", N_("Retail")
    OTHER = "other", N_("Other use")


SLEEPING_USES = frozenset(
    {UseFunction.RESIDENTIAL, UseFunction.DETENTION, UseFunction.HEALTHCARE, UseFunction.LODGING}
)

# The key of the occupancy that a form first offers for the use function.
TYPICAL_OCCUPANCY = {
    UseFunction.RESIDENTIAL: "nieman_dwelling",
    UseFunction.ASSEMBLY: "en_theatre",
    UseFunction.HEALTHCARE: "nieman_healthcare",
    UseFunction.INDUSTRIAL: "nieman_industry_with_storage",
    UseFunction.OFFICE: "nieman_office",
    UseFunction.LODGING: "nieman_hotel_room",
    UseFunction.EDUCATION: "nieman_education",
    UseFunction.RETAIL: "en_shopping_centre",
    UseFunction.OTHER: "en_transport",
}
