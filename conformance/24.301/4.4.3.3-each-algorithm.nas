case 24.301 4.4.3.3, 4.4.5 Each pair of algorithms gives the octets that another program does

# The octets are from Intel's libipsec-mb 1.3 (SNOW 3G, ZUC) and Python's `cryptography` (AES), with
# keys derived by TS 33.401 annex A from the challenge below.
variant snow3g algorithms=eea1,eia1 complete=47af273212008250
    request=27ab1e370401dcc93d response=27da36e07b0177d7092a939bc0856abc3c
variant aes algorithms=eea2,eia2 complete=4771229412009b91
    request=278a58c99c01a4dd35 response=27ee04462b0155eed92523d9dd2d0a55da
variant zuc algorithms=eea3,eia3 complete=470a3bd83d00ea80
    request=27589d6abc0168adf6 response=279e06439b0174a02612381188c5fa679b
vary mode in ps cs-ps

ue mode=$mode
usim k=00112233445566778899aabbccddeeff opc=0f0e0d0c0b0a09080706050403020100
use attaching
send AUTHENTICATION-REQUEST rand=0x0123456789abcdef0123456789abcdef
    autn=0xc710e8dd455f80000d3b81c19729541c
expect AUTHENTICATION-RESPONSE authentication-response-parameter=0x2bd1037b5aff8d50 others=absent
1  send SECURITY-MODE-COMMAND algorithms=$algorithms
   expect pdu $complete
2  send pdu $request                   # IDENTITY REQUEST for the IMSI, with COUNT 1
   expect pdu $response
3  send IDENTITY-REQUEST count=2 bad-mac
   observe notice discarded integrity-failed
4  send ATTACH-ACCEPT count=3
   expect ATTACH-COMPLETE header=ciphered count=2
   release
5  use service-request
   release
6  cells A=off B=serving
   use update-request mode=$mode count=4
