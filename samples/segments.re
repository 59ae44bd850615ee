get.*root
put[0-9]+x
