case 24.301 4.4.3.1 Both sequence numbers wrap into the overflow counter

use registered-and-connected
for count in 2..260
    send IDENTITY-REQUEST
    expect IDENTITY-RESPONSE header=ciphered count=$count
end
release
user data
expect SERVICE-REQUEST count=261
