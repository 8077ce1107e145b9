import numpy as np
import pytest

from handbook.statics import Beam, Convoy, simple_span


@pytest.mark.parametrize("seed", range(12))
def test_the_closed_forms_agree_with_the_general_search(seed):
    rng = np.random.default_rng(seed)
    convoy = Convoy(rng.uniform(1e4, 1e5, seed + 1), rng.uniform(0.5, 5, seed))
    span = rng.uniform(2, 30)
    beam, x = Beam([span]), np.linspace(0, span, 7)
    assert simple_span.greatest_moment(convoy, span) == pytest.approx(convoy.greatest(beam).value)
    reaction = convoy.greatest(beam, "reaction").value
    assert simple_span.greatest_reaction(convoy, span) == pytest.approx(reaction)
    envelope = convoy.envelope(beam, x=x)[1]
    assert simple_span.moment_envelope(convoy, span, x) == pytest.approx(envelope, abs=1e-6)
