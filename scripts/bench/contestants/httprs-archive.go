package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"io"
	"log"
	"net/http"
	"os"
	"strings"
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
		URL   string
		Names []string
	}
	must(0, json.Unmarshal(must(os.ReadFile(os.Args[1])), &job))

	var read bytes.Buffer
	began := time.Now()
	response := must(http.Get(job.URL))
	remote := httprs.NewHttpReadSeeker(response)
	if strings.HasSuffix(job.URL, ".tar") {
		archive := tar.NewReader(remote)
		for header, err := archive.Next(); err != io.EOF; header, err = archive.Next() {
			fmt.Fprintln(&read, must(header, err).Name, header.Size)
		}
	} else {
		archive := must(zip.NewReader(remote, response.ContentLength))
		for _, entry := range archive.File {
			fmt.Fprintln(&read, entry.Name, entry.UncompressedSize64)
		}
		for _, name := range job.Names {
			must(io.Copy(&read, must(archive.Open(name))))
		}
	}
	ms := time.Since(began).Seconds() * 1000
	report := map[string]any{"ms": ms, "length": read.Len(), "crc": crc32.ChecksumIEEE(read.Bytes())}
	must(0, json.NewEncoder(os.Stdout).Encode(report))
}
