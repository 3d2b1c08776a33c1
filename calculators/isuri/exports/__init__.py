"""Declarations and listings in the forms that leave the product: JSON, text, CSV and workbooks."""
