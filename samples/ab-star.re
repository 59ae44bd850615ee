(ab)*
