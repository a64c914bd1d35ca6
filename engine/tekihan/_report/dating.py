"""The date that a report or a letter bears."""

import os
from datetime import UTC, date, datetime

from tekihan._report.wording import Words


def today() -> str:
    """SOURCE_DATE_EPOCH fixes it, for whoever needs the same bytes on another day."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    is_fixed = epoch.isdecimal() and len(epoch) <= 11
    return (datetime.fromtimestamp(int(epoch), UTC).date() if is_fixed else date.today()).isoformat()


def in_letters(day: str, words: Words) -> str:
    """As a letter writes it. What is no ISO date stays as it was typed."""
    try:
        parsed = date.fromisoformat(day)
    except ValueError:
        return day
    return words("date_form", year=parsed.year, month=parsed.month, day=parsed.day)
