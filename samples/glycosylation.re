N-{P}-[ST]-{P}
