"""What has changed in the database, which tells when a kept answer lapses."""

from collections.abc import Mapping
from dataclasses import dataclass

# A digest of the changes that a transaction can see: for each model all of them, under None, and
# those of each recent author.
Version = Mapping[tuple[str, int | None], object]


@dataclass(frozen=True)
class Changes:
    """As one transaction sees them."""

    version: Version
    recorded: frozenset[str]
    # A transaction that has written sees rows that others never may. It shares no answer.
    private_to: str | None
    is_replica: bool

    def version_of(self, names: set[str]) -> Version | None:
        """None where a change could go unrecorded."""
        if not names <= self.recorded:
            return None
        return {key: digest for key, digest in self.version.items() if key[0] in names}


def part_of(version: Version, uid: int | None) -> Version:
    """One user's changes, or with None everybody's."""
    return {key: digest for key, digest in version.items() if key[1] == uid}
