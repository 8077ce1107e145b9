"""A wheel and a git URL each carry the whole book, and work away from the checkout."""

import json
import shutil
import subprocess
import sys

import pytest

from handbook._paths import NOTEBOOKS, ROOT
from handbook.book import contents
from tests.live_lab import lab


def uv(*words):
    subprocess.run([sys.executable, "-m", "uv", "--quiet", *map(str, words)], check=True)


def wheel(project):
    uv("build", project, "--out-dir", project / "dist")
    return next(project.glob("dist/*.whl"))


def git_url(project):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init"], ["add", "."], [*identity, "commit", "--no-gpg-sign", "-m", "All"]):
        subprocess.run(["git", *words], cwd=project, check=True, capture_output=True)
    return f"git+{project.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_has_the_notebooks_and_data(source, tmp_path):
    project, site, home = tmp_path / "project", tmp_path / "site", tmp_path / "home"
    shutil.copytree(
        ROOT, project, ignore=shutil.ignore_patterns(".*", "__pycache__", "dist", "node_modules")
    )
    uv("pip", "install", "--python", sys.executable, "--no-deps", "--target", site, source(project))
    home.mkdir()

    def listing(folder):
        return {path.relative_to(folder) for path in folder.rglob("*.*")}

    assert listing(site / "handbook/_shipped/data") == listing(project / "data")
    assert listing(site / "handbook/_shipped/docs") == listing(project / "docs")
    assert (site / "share/jupyter/labextensions/handbook/package.json").exists()
    assert (site / "handbook/book/extensions/handbook/package.json").exists()
    assert (site / "etc/jupyter/jupyter_server_config.d/handbook.json").exists()
    with lab(home, environment={"PYTHONPATH": str(site)}):
        mine = contents.notebooks(home / "handbook-notebooks")
    assert (home / "handbook-notebooks" / contents.GLOSSARY).exists()
    assert [p.read_bytes() for p in mine] == [p.read_bytes() for p in contents.notebooks(NOTEBOOKS)]

    code = (
        f"import sys; sys.path.insert(0, {str(site)!r}); from handbook import _paths, cli; "
        "assert not _paths.IN_CHECKOUT; "
        "cli.main(['verify', 'magny', 'example-vault-combined-bending', '--json'])"
    )
    lines = json.loads(subprocess.check_output([sys.executable, "-c", code], cwd=home))
    assert {line["status"] for line in lines} == {"agrees", "erratum"}
