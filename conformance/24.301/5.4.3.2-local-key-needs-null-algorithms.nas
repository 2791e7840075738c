case 24.301 5.4.3.2 A key is made up locally only for key set 0 with both EIA0 and EEA0

variant key-set ksi=3 algorithms=eea0,eia0
variant ciphering ksi=0 algorithms=eea2,eia0
usim remove
cells A=serving
power on
1  user connect emergency=yes
   expect ATTACH-REQUEST
2  send SECURITY-MODE-COMMAND ksi=$ksi algorithms=$algorithms
   expect SECURITY-MODE-REJECT cause=24 header=plain
