"""Every way in which the page of a revision of 0.1.0 reads otherwise than it did in that release.

The page is the stored content in today's templates; only the PDF is stored as it was shown. A change that
needs a line here changes what a reviewer has already read.
"""

import re

NO_PROOF = "No calculation in this report proves it."
REWORDED = {
    r"\bUndecided\b": "Not demonstrated",
    r"The verdicts rely on these measures\. A variant that serves only for comparison adds none\.": (
        "The chosen design needs the following measures."
    ),
    r"(?<!Verdict )Warnings (?=The )": "Notes on the calculation ",
    r"Not met equivalence (\d)": r"Not met Equivalence \1",
    r"(Proof Objective “[^”]+”):": r"\1 Verdict",
    rf"Proof {NO_PROOF} (.*?\.)": rf"Proof \1 Verdict {NO_PROOF}",
}
ADDED = (
    r"(?<=Not met Equivalence \d) (takes the place of this rule|is not shown)\.",
    r"Its statistical part is the 80 % fractile [^.]*\. Only a structure's failure probability [^.]*\.",
    # Inputs that 0.1.0 did not have, with their defaults.
    r"No patient is bedridden no\*",
    r"Its structure carries no other compartment no\*",
    r"No escape route from another sub-compartment runs over or under its floors and stairs no\*",
)


def as_reworded(old):
    for pattern, replacement in REWORDED.items():
        old = re.sub(pattern, replacement, old)
    return old


def without_additions(new):
    return re.sub("|".join(ADDED), "", new)
