# The rest of an EPS attach, once its request has been expected. Fields go to the ATTACH ACCEPT.
param ...
use secure
if last EMM:ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST esm-information-transfer-flag=1
    send ESM-INFORMATION-REQUEST
    expect ESM-INFORMATION-RESPONSE header=ciphered
end
send EMM:ATTACH-ACCEPT $...
if last EMM:ATTACH-REQUEST containing ESM-DUMMY-MESSAGE
    expect ATTACH-COMPLETE header=ciphered containing ESM-DUMMY-MESSAGE
else
    expect ATTACH-COMPLETE header=ciphered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
end
