[ab]*a[ab]{24}
