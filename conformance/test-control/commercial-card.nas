case test control A commercial card is never put into test mode, however well the command is protected
variant lte
variant utran

if lte
    use registered-and-connected
else
    cell A utran rai=RAI-1
    use gprs-registered-and-connected on A
end
1  send raw 0f8400
   observe notice discarded wrong-protocol
   observe no payload
2  send raw 0f44
   observe notice discarded wrong-protocol
   observe no payload
3  user send-test-control 0f85
   observe refused send not-supported
   silence 1s
4  usim remove
   observe no test-mode-ended
   expect DETACH-REQUEST
