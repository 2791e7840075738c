case 24.301 5.4.3.2 An emergency attach with no USIM takes EIA0 and EEA0, for that attach only

usim remove
cells A=serving
power on
1  user connect emergency=yes
   expect ATTACH-REQUEST header=plain ksi=none
2  use security-mode algorithms=eea0,eia0 ksi=0
   observe notice null-ciphering
3  send ATTACH-ACCEPT
   expect ATTACH-COMPLETE header=ciphered
4  use switch-off
   usim insert
   power on
   expect ATTACH-REQUEST header=plain ksi=none
