package main

import (
	"encoding/json"
	"hash/crc32"
	"io"
	"log"
	"net/http"
	"os"
	"time"

	"github.com/jfbus/httprs"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func main() {
	var job struct {
		URL    string
		Ranges []struct{ Start, End int64 }
	}
	must(0, json.Unmarshal(must(os.ReadFile(os.Args[1])), &job))

	sum, length := crc32.NewIEEE(), 0
	began := time.Now()
	remote := httprs.NewHttpReadSeeker(must(http.Get(job.URL)))
	for _, wanted := range job.Ranges {
		buffer := make([]byte, wanted.End-wanted.Start)
		must(remote.Seek(wanted.Start, io.SeekStart))
		must(io.ReadFull(remote, buffer))
		length += must(sum.Write(buffer))
	}
	ms := time.Since(began).Seconds() * 1000
	must(0, json.NewEncoder(os.Stdout).Encode(map[string]any{"ms": ms, "length": length, "crc": sum.Sum32()}))
}
