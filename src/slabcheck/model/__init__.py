"""What a slab or a pier is described by, and what an analysis gives back."""
