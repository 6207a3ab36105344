from dataclasses import dataclass


@dataclass(frozen=True)
class CueRule:
    key: str
    label: str
    color: str
    domain: str
    is_fallback: bool = False


@dataclass(frozen=True)
class CueCounter:
    label: str
    field: str
    domain: str = "[]"
    icon: str = "fa-list-ul"


@dataclass(frozen=True)
class CueSettings:
    """Domains are text, as in a view. Without one, no record is done, or lost."""

    deadline_field: str = ""
    due_soon_days: int = 2
    done_domain: str = ""
    done_label: str = ""
    lost_domain: str = ""
    lost_label: str = ""
    subtask_field: str = ""
    rules: tuple[CueRule, ...] = ()
    counters: tuple[CueCounter, ...] = ()
    closed_domain: str = ""
    folded_can_be_late: bool = False
