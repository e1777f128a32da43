module proxima.local/proxima

go 1.24
