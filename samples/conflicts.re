[ac][ab]{3}
