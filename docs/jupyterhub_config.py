"""A hub for one class on one Linux machine. Start it as root: jupyterhub -f THIS_FILE

Students log in with their accounts on the machine, and each gets a copy of the book.
"""

import sys
from pathlib import Path

c = get_config()  # noqa: F821

c.Authenticator.allowed_users = {"student1", "student2"}
# Passwords pass through here: publish this address only through a web server that adds HTTPS.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"

programs = Path(sys.executable).parent
# By default this proxy gives up on a page after 20 s, and a server may take longer to start.
c.ConfigurableHTTPProxy.command = [
    str(programs / "configurable-http-proxy"),
    "--proxy-timeout=240000",
]
c.Spawner.environment = {
    "PATH": f"{programs}:/usr/local/bin:/usr/bin:/bin",
    # The cores are shared between readers, not between the threads of one solver.
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
}
# This runs as the student, in their home folder, and never overwrites their edits.
c.Spawner.cmd = ["sh", "-c", 'handbook copy; exec jupyterhub-singleuser "$@"', "sh"]
c.Spawner.default_url = "/lab/tree/handbook-notebooks/00-start-here.ipynb"
c.Spawner.http_timeout = 180  # a whole class logs in at once
c.Spawner.args = [
    # Give back the memory of those who have left for an hour.
    "--MappingKernelManager.cull_idle_timeout=3600",
    "--ServerApp.shutdown_no_activity_timeout=3600",
    # Students cannot change the installation, so Lab need not look for news or updates.
    "--LabApp.extension_manager=readonly",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.news_url=None",
]
