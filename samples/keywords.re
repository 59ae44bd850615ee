he
she
his
hers
