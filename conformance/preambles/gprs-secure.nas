# GPRS authentication, then integrity on UTRAN. Fields go to the request.
param ...
send AUTHENTICATION-AND-CIPHERING-REQUEST $...
expect AUTHENTICATION-AND-CIPHERING-RESPONSE
if check rat=utran
    integrity ps
end
