case 24.301 5.4.3.3 EIA0 is taken only in an emergency, which a refused request does not begin

use registered-and-connected eps-network-feature-support=0x02
user connect emergency=yes
if built emergency
    expect PDN-CONNECTIVITY-REQUEST request-type=emergency
end
send SECURITY-MODE-COMMAND algorithms=eea0,eia0
if built emergency
    expect SECURITY-MODE-COMPLETE
else
    expect SECURITY-MODE-REJECT header=ciphered cause=23|24
end
