# EF EPSNSC is marked invalid, in one of the three ways of TS 31.102 4.2.92.
check usim.ef-epsnsc="a0xx 800107 ..."|"a0xx 8001xx 8100 ..."|"ffff ..."
