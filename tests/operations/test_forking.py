import os
import signal
import sys

import pytest

from examapp.operations.forking import run_beside

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux forks.")


def test_a_job_is_done_once_in_another_process(tmp_path):
    with run_beside(lambda: (tmp_path / str(os.getpid())).touch()):
        pass
    (done,) = tmp_path.iterdir()
    assert done.name != str(os.getpid())


def test_a_jobs_error_is_raised_here_and_printed_nowhere(capfd):
    def fail():
        raise ValueError("No such table.")

    with pytest.raises(ValueError, match="No such table"), run_beside(fail):
        pass
    assert capfd.readouterr().err == ""


def test_a_job_whose_process_is_killed_is_done_here(tmp_path):
    here = os.getpid()

    def die_elsewhere():
        if os.getpid() != here:
            os.kill(os.getpid(), signal.SIGKILL)
        (tmp_path / "done").touch()

    with run_beside(die_elsewhere):
        pass
    assert (tmp_path / "done").exists()
