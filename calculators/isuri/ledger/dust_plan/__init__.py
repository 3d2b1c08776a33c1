"""What the measures against diffuse dust would save. It reads the settled ledger, and changes nothing in it."""
