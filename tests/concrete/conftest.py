"""structuralcodes does not install everywhere: the files that compare with it are then skipped."""

import pytest

REASON = "structuralcodes needs `triangle`, which has no build for this Python or this machine"


class _ComparesWithIt(pytest.Module):
    def collect(self):
        pytest.importorskip("structuralcodes", reason=REASON)
        return super().collect()


def pytest_pycollect_makemodule(module_path, parent):
    code = module_path.read_text(encoding="utf-8")
    if "\nfrom structuralcodes" in code or "\nfrom tests.concrete.oracle" in code:
        return _ComparesWithIt.from_parent(parent, path=module_path)
    return None
