import logging
from types import SimpleNamespace

from snakemake_logger_plugin_dsasm import LogHandler


def test_a_pipe_gets_under_10_kb_whatever_happens(here, capsys):
    flags = dict.fromkeys(["verbose", "printshellcmds", "debug_dag", "dryrun", "stdout", "quiet"])
    handler = LogHandler(SimpleNamespace(**flags, show_failed_logs=True), None)
    logger = logging.Logger("test")
    logger.addHandler(handler)
    (here / "job.log").write_text("Traceback\n" + "  in a function\n" * 500 + "ValueError: why\n")
    logger.info("", extra={"event": "workflow_started"})
    logger.info("", extra={"event": "run_info", "stats": {"total": 2000}})
    for k in range(2000):
        job = {"jobid": k, "rule_name": "count_shard", "log": ["job.log"]}
        logger.info("", extra={"event": "job_info"} | job)
        logger.warning(f"Rebuilding {k}")
        logger.error("", extra={"event": "job_error"} | job)
    handler.close()
    printed = capsys.readouterr().err
    assert len(printed) < 10_000 and printed.endswith("ValueError: why\nLog: job.log\n")
