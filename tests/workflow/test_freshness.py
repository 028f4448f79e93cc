import os
from pathlib import Path

from dsasm.files import write_text
from dsasm.workflow.checksums import record_file, write_records
from dsasm.workflow.freshness import Freshness, Job


def test_what_a_job_wrote_is_no_edit_even_if_the_file_servers_clock_is_behind(here):
    output, freshness = Path("results/a.json"), Freshness(print)
    list(freshness.triggers(Job([], [output], "a recipe")))
    write_text(output, "built")
    write_records([output], [], "a recipe")
    os.utime(record_file(output), (1, 1))
    assert list(freshness.edited_meanwhile()) == []
    write_text(output, "edited")
    assert list(freshness.edited_meanwhile()) == [output]
