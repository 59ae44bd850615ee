(m|(t|c([mt]*c){1})[cmt])*
