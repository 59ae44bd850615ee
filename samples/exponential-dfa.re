[ap]*[al][alp]{2}
