"""Any plane set of rigid blocks, with Delbecq's criteria on each contact between them."""

from handbook.masonry.assembly._assembly import Assembly as Assembly, Structure as Structure
