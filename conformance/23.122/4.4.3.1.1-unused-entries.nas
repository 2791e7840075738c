case 23.122 4.4.3.1.1 The unused entries of the card's lists name no network
let unused=fff-ff,fff-ff

# TS 31.102 4.2.16, 4.2.84: they are all ones, and can be anywhere.
usim equivalent-home-plmns=$unused forbidden-plmns=$unused,002-101 allowed-csgs=fff-ff:1
check forbidden-plmns=002-101 csgs=none
cells A=suitable J=serving
power on
1  expect ATTACH-REQUEST on A
   use accept-attach
   check eps-status=home
