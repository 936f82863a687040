"""The part, the drawing, the plan, and their geometry."""
