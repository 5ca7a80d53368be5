- command: convert
  summary: Convert, resize and edit images, with ImageMagick
  relatives: |
    mogrify :: Edit images in place, with ImageMagick
    identify :: Show an image's format and size
  needs: package
  examples: |
    # Convert an image to another format
    or: png to jpg; change a picture's file type; webp or heic to jpeg; save a photo as png; convert PNG to JPG; convert HEIC or WebP to JPEG
    convert photo.png photo.jpg
    fill: file=photo.png; file=photo.jpg

    # Resize an image
    or: scale a picture down; make a photo smaller in pixels; change image dimensions; create a thumbnail
    convert photo.jpg -resize 800x600 small.jpg
    fill: file=photo.jpg
    note: The picture keeps its proportions and fits inside that size. `-resize 50%` halves it.

    # Resize all the images in a directory
    or: batch resize photos; shrink many pictures at once; bulk scale jpg files; thumbnails for a folder; resize a bunch of photos; batch scale pictures
    mkdir -p small
    for f in *.jpg; do convert "$f" -resize 50% "small/$f"; done
    fill: ext=jpg

    # Convert all the images in a directory to another format
    or: batch convert png to jpg; change the type of many pictures; bulk image conversion; turn every photo into jpeg
    mogrify -format jpg ./*.png
    fill: ext=png; ext=jpg

    # Make an image file smaller
    or: compress a jpg; reduce a photo's file size; lower jpeg quality; optimise a picture for the web
    convert photo.jpg -strip -quality 75 smaller.jpg
    fill: file=photo.jpg

    # Show the dimensions of an image
    or: width and height of a picture; image resolution; pixel size of a photo; get image info
    identify photo.jpg
    fill: file=photo.jpg

    # Crop an image
    or: cut out part of a picture; trim a photo to a region; extract a rectangle; crop by pixels
    convert photo.jpg -crop 400x300+50+20 +repage part.jpg
    fill: file=photo.jpg

    # Rotate an image
    or: turn a picture 90 degrees; photo is sideways; flip an image upside down; fix picture orientation
    convert photo.jpg -rotate 90 turned.jpg
    fill: file=photo.jpg; number=90

    # Join images side by side
    or: combine two pictures into one; stitch photos together; stack images vertically; merge png files
    convert left.png right.png +append both.png
    note: `-append` puts one above the other.

    # Make a PDF from images
    or: jpg to pdf; combine scans into one PDF; photos to a pdf document; convert png files to pdf; turn a bunch of JPGs into a PDF
    convert page1.jpg page2.jpg scans.pdf
    note: If ImageMagick's security policy refuses PDF files, use `img2pdf *.jpg -o scans.pdf`.

    # Make an animated GIF from images
    or: create a gif from frames; animate png files; pictures to gif; looping slideshow
    convert -delay 20 -loop 0 frame*.png animation.gif

    # Turn an image grey
    or: black and white photo; convert to grayscale; remove the colour from a picture; desaturate an image
    convert photo.jpg -colorspace Gray grey.jpg
    fill: file=photo.jpg

    # Remove the metadata from a photo
    or: strip EXIF; delete the GPS location from pictures; anonymise an image; clear camera tags
    convert photo.jpg -auto-orient -strip clean.jpg
    fill: file=photo.jpg
    note: This compresses a JPEG again. `exiftool -all= photo.jpg` leaves the picture itself untouched.
  pitfalls: |
    It comes in the package `imagemagick`. Version 7 calls it `magick`.
    `mogrify` overwrites the originals, unless you give `-path` or `-format`.
  related: ffmpeg, pdftotext, file
  objectives: basics

- command: exiftool
  summary: Read and change the metadata of photos and other media
  needs: package
  examples: |
    # Show a photo's metadata
    or: read EXIF data; when and where was a picture taken; camera details of an image; GPS tags in a jpg
    exiftool photo.jpg
    fill: file=photo.jpg
  pitfalls: |
    It comes in the package `libimage-exiftool-perl`.
  related: convert, file
  objectives: basics

- command: ffmpeg
  summary: Convert and edit video and audio
  relatives: |
    ffprobe :: Show the format and streams of a video or audio file
  needs: package
  examples: |
    # Convert a video to another format
    or: mkv or avi to mp4; change a video's file type; mov or webm to mp4; transcode a movie; convert MKV to MP4
    ffmpeg -i input.mkv output.mp4
    fill: file=input.mkv; file=output.mp4

    # Extract the audio from a video
    or: mp4 to mp3; save a video's sound; rip the soundtrack; get only the audio track; convert MP4 to MP3
    ffmpeg -i video.mp4 -vn audio.mp3
    fill: file=video.mp4

    # Convert an audio file to another format
    or: wav or flac to mp3; m4a to mp3; change a song's file type; encode music at a bitrate
    ffmpeg -i song.flac -ab 192k song.mp3
    fill: file=song.flac; file=song.mp3

    # Cut a part out of a video
    or: trim a clip; extract a section by start time and length; shorten a video or mp3; split a movie without re-encoding; cut the first seconds of a video
    ffmpeg -ss 00:01:00 -i video.mp4 -t 30 -c copy clip.mp4
    fill: file=video.mp4

    # Make a video file smaller
    or: compress a video; reduce mp4 size; shrink a recording for upload; lower video quality
    ffmpeg -i video.mp4 -vcodec libx265 smaller.mp4
    fill: file=video.mp4
    note: H.265 needs less space than older codecs. Add `-crf 32` before the output's name for a still smaller file and a worse picture.

    # Change the resolution of a video
    or: resize a video to 720p; scale a movie down; downscale 4K; change video dimensions
    ffmpeg -i video.mp4 -vf scale=-2:720 small.mp4
    fill: file=video.mp4

    # Join several videos into one
    or: concatenate mp4 files; merge clips; combine audio files end to end; append one video to another
    printf "file '%s'\n" part*.mp4 > list.txt
    ffmpeg -f concat -i list.txt -c copy whole.mp4
    note: The parts must have the same codecs and size.

    # Turn a video into a GIF
    or: mp4 to gif; animated gif from a clip; make a gif of a screen recording; convert a movie to gif
    ffmpeg -i video.mp4 -vf fps=10,scale=480:-1 clip.gif
    fill: file=video.mp4

    # Save frames of a video as images
    or: extract pictures from a movie; video to png; one screenshot per second; thumbnails from a video
    ffmpeg -i video.mp4 -vf fps=1 frame-%04d.png
    fill: file=video.mp4

    # Make a video from images
    or: timelapse from photos; image sequence to mp4; frames to a movie; slideshow video
    ffmpeg -r 24 -i frame-%04d.png -pix_fmt yuv420p video.mp4

    # Remove the sound from a video
    or: mute a clip; strip the audio track; silent copy of a movie; video without audio
    ffmpeg -i video.mp4 -an -vcodec copy silent.mp4
    fill: file=video.mp4

    # Add a sound track to a video
    or: merge audio and video; replace a movie's audio; put music on a clip; mux mp3 with mp4
    ffmpeg -i video.mp4 -i music.mp3 -map 0:v -map 1:a -vcodec copy -shortest out.mp4

    # Convert all the media files in a directory
    or: batch ffmpeg; every wav to mp3; bulk convert videos or songs; loop ffmpeg over a folder
    for f in *.wav; do ffmpeg -i "$f" "${f%.wav}.mp3"; done
    fill: ext=wav; ext=mp3

    # Show the length, codec and resolution of a video
    or: media file information; duration of an mp4 or mp3; what codec is this; bitrate of a movie
    ffprobe -hide_banner video.mp4
    fill: file=video.mp4
  pitfalls: |
    An option applies to the next file named, so the order matters.
    `-c copy` is fast and loses no quality, but can cut video only at key frames.
  related: convert, file
  objectives: basics

- command: pdftotext
  summary: Extract the text of a PDF file
  relatives: |
    pdfunite :: Join PDF files into one
    pdfseparate :: Save the pages of a PDF file as separate files
    pdftoppm :: Turn the pages of a PDF file into images
    pdfimages :: Save the pictures that a PDF file holds
    pdfinfo :: Show a PDF file's page count and other details
  needs: package
  examples: |
    # Convert a PDF to text
    or: extract the text from a pdf; read a PDF in the terminal; pdf to txt; copy the words out of a pdf
    pdftotext -layout report.pdf report.txt
    fill: file=report.pdf

    # Merge PDF files
    or: combine several pdfs into one; join PDF documents; concatenate pdf; append one PDF to another; combine PDFs into one
    pdfunite first.pdf second.pdf merged.pdf
    fill: file=first.pdf; file=second.pdf
    note: The last name is the output, and is overwritten.

    # Split a PDF into single pages
    or: one file per pdf page; separate a PDF; burst a document; break a pdf apart
    pdfseparate report.pdf page-%d.pdf
    fill: file=report.pdf

    # Convert a PDF to images
    or: pdf to png or jpg; render pages as pictures; save a PDF page as an image; rasterise a pdf
    pdftoppm -png -r 150 report.pdf page
    fill: file=report.pdf

    # Extract the pictures from a PDF
    or: save embedded images of a pdf; get photos out of a PDF; pull figures from a document; rip pdf images
    pdfimages -all report.pdf picture
    fill: file=report.pdf

    # Count the pages of a PDF
    or: pdf page count; show PDF metadata; paper size and author of a pdf; how long is this pdf
    pdfinfo report.pdf
    fill: file=report.pdf
  pitfalls: |
    These come in the package `poppler-utils`.
    A scanned page is a picture, and has no text to extract.
  related: convert, grep
  objectives: basics

- command: gs
  summary: Rewrite PDF and PostScript files, with Ghostscript
  needs: package
  examples: |
    # Make a PDF smaller
    or: compress a pdf; reduce PDF file size; shrink a scanned document for email; optimise a pdf
    gs -sDEVICE=pdfwrite -dPDFSETTINGS=/ebook -dNOPAUSE -dBATCH -sOutputFile=smaller.pdf report.pdf
    fill: file=report.pdf
    note: `/screen` is smaller still, and `/printer` keeps more detail.

    # Save some pages of a PDF as a new PDF
    or: extract a page range; cut pages out of a pdf; keep only pages 2 to 5; remove pages from a PDF
    gs -sDEVICE=pdfwrite -dFirstPage=2 -dLastPage=5 -dNOPAUSE -dBATCH -sOutputFile=part.pdf report.pdf
    fill: file=report.pdf
  pitfalls: |
    The output must have another name than the input.
  related: pdftotext, convert
  objectives: basics
