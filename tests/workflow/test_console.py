import io
import logging

import pytest

from dsasm.workflow.console import Console


@pytest.fixture
def build(here):
    """A function that logs a build of 2000 jobs, and returns what was printed."""

    def printed(ending, is_terminal=False):
        stream, logger = io.StringIO(), logging.Logger("test")
        stream.isatty = lambda: is_terminal
        logger.addHandler(logging.StreamHandler(stream))
        logger.handlers[0].addFilter(console := Console(stream))
        logger.info("A long header", extra={"event": "workflow_started"})
        logger.info("Provided cores", extra={"event": "resources_info"})
        logger.info("A long table", extra={"event": "run_info", "stats": {"total": 2000}})
        for k in range(2000):
            job = {"jobid": k, "job_id": k, "rule_name": "count_shard", "output": ["a"]}
            job |= {"log": ["job.log"], "rule_msg": "It timed out."}
            logger.info("A long entry", extra={"event": "job_info"} | job)
            logger.warning(f"Warning {k}")
            logger.info("", extra={"event": ending} | job)
            logger.info("", extra={"event": "progress", "done": k + 1, "total": 2000})
        console.close()
        return stream.getvalue()

    return printed


def test_a_pipe_gets_under_10_kb_whatever_happens(build, here):
    (here / "job.log").write_text("Traceback\n" + "  in a function\n" * 500 + "ValueError: why\n")
    printed = build("job_error")
    assert len(printed) < 10_000 and printed.endswith("ValueError: why\nLog: job.log\n")
    assert printed.startswith("Running 2000 jobs.") and "1800 of 2000 jobs" in printed


def test_a_job_that_said_nothing_fails_with_what_snakemake_knows(build):
    assert build("job_error").endswith("The build failed in rule count_shard. It timed out.\n")


def test_a_build_without_a_verdict_says_that_it_is_complete(build):
    assert build("job_finished").endswith("2000 of 2000 jobs are done.\n")


def test_a_terminal_gets_a_bar_which_is_gone_at_the_end(build):
    printed = build("job_finished", is_terminal=True)
    assert "1000/2000 |##########          | count_shard" in printed
    assert printed.endswith("\r\033[K") and "jobs are done" not in printed
