# shellcheck shell=bash
# Makes the guests' disks from Debian's packages, once. Sourced by the tests.

images=${XDG_CACHE_HOME:-$HOME/.cache}/sabia/guests
# Raspberry Pi OS is made from Debian 13, trixie; its last edition was from 12, bookworm.
debian=${DEBIAN:-trixie}

# A whole system that boots under systemd, and then runs job.sh from the shared folder.
fill_amd64() {
  local packages=(
    linux-image-amd64 systemd-sysv udev dbus kmod procps alsa-utils
    default-jre-headless espeak-ng libsndfile1 avahi-daemon avahi-utils libnss-mdns
    network-manager wpasupplicant dnsmasq-base iw iproute2 curl bind9-dnsutils busybox
    overlayroot e2fsprogs zstd
  )
  # With only the drivers of its disk, the initramfs is unpacked in a moment.
  mkdir -p first/etc/initramfs-tools/conf.d first/usr/share/initramfs-tools/modules.d
  printf '%s\n' MODULES=list FSTYPE=ext4 RESUME=none >first/etc/initramfs-tools/conf.d/guest
  printf '%s\n' virtio_pci virtio_blk ext4 crc32c >first/usr/share/initramfs-tools/modules.d/guest
  mmdebstrap --variant=apt --include="${packages[*]}" --essential-hook='sync-in first /' "$debian" tree
  mkdir tree/share
  echo guest >tree/etc/hostname
  echo '127.0.0.1 localhost guest' >tree/etc/hosts
  echo 'share /share 9p trans=virtio,msize=512000' >tree/etc/fstab
  printf '%s\n' '[Unit]' 'After=share.mount' 'SuccessAction=poweroff' 'FailureAction=poweroff' \
    '[Service]' 'ExecStart=/bin/bash /share/job.sh' '[Install]' 'WantedBy=multi-user.target' \
    >tree/etc/systemd/system/job.service
  systemctl --root=tree enable job.service
  cp tree/boot/vmlinuz-* kernel
  cp tree/boot/initrd.img-* initrd
}

# Packages of another architecture can be unpacked but not configured, so BusyBox stands in for init.
fill_arm64() {
  local packages=(
    linux-image-arm64 busybox-static bash coreutils libc-bin gpiod libasound2
    openjdk-17-jre-headless
  )
  mmdebstrap --variant=extract --arch=arm64 --include="${packages[*]}" "$debian" tree
  local release module
  release=$(ls tree/lib/modules)
  depmod --basedir tree "$release"
  mkdir -p tree/share early/{dev,disk}
  cp tree/bin/busybox early
  {
    echo '#!/busybox sh'
    modprobe --dirname tree --set-version "$release" --show-depends --all \
      virtio_pci virtio_blk 9pnet_virtio 9p crc32c_generic ext4 |
      while read -r verb module _; do
        if [[ $verb == insmod && ! -e early/${module##*/} ]]; then
          cp "$module" early
          echo "/busybox insmod /${module##*/}"
        fi
      done
    printf '/busybox mount -t %s\n' 'devtmpfs dev /dev' 'ext4 /dev/vda /disk' \
      'devtmpfs dev /disk/dev' 'proc proc /disk/proc' 'sysfs sys /disk/sys' \
      '9p -o trans=virtio,msize=512000 share /disk/share'
    printf '/busybox %s\n' 'chroot /disk /bin/bash /share/job.sh' sync 'poweroff -f'
  } >early/init
  chmod +x early/init
  mkdir -p tree/{dev,proc,sys,tmp}
  (cd early && find . | cpio --create --format=newc --quiet) >initrd
  cp tree/boot/vmlinuz-* kernel
}

# A Pi 3 has no folder to share: the job comes in the initramfs, and its results go to the console.
fill_pi() {
  local packages=(base-files linux-image-arm64 busybox-static bash coreutils libc-bin libasound2t64
    openjdk-21-jre-headless)
  mmdebstrap --variant=extract --arch=arm64 --include="${packages[*]}" "$debian" tree
  local release module
  release=$(ls tree/lib/modules)
  depmod --basedir tree "$release"
  mkdir -p tree/{dev,proc,sys,tmp} early/{dev,disk}
  cp tree/bin/busybox early
  {
    echo '#!/busybox sh'
    modprobe --dirname tree --set-version "$release" --show-depends --all \
      bcm2835_dma bcm2835 sdhci_iproc mmc_block crc32c_generic ext4 i2c_bcm2835 i2c_dev bcm2835_wdt |
      while read -r verb module _; do
        if [[ $verb == insmod && ! -e early/${module##*/} ]]; then
          cp "$module" early
          echo "/busybox insmod /${module##*/}"
        fi
      done
    echo '/busybox mount -t devtmpfs dev /dev'
    echo 'until /busybox mount -t ext4 /dev/mmcblk? /disk; do /busybox sleep 1; done'
    printf '/busybox mount -t %s\n' 'devtmpfs dev /disk/dev' 'proc proc /disk/proc' 'sysfs sys /disk/sys'
    printf '/busybox %s\n' 'cp -r /share /disk' 'chroot /disk /bin/bash /share/job.sh' \
      'cat /disk/share/job.log' 'reboot -f'
  } >early/init
  chmod +x early/init
  (cd early && find . | cpio --create --format=newc --quiet) >initrd
  cp tree/boot/vmlinuz-* kernel
  cp "$(find tree/usr/lib -name bcm2837-rpi-3-b.dtb | head -n 1)" dtb
}

# Sets `image` to a folder that holds kernel, initrd and disk. A changed recipe gets a new folder.
ensure_image() {
  image=$images/$1-$debian-$(declare -f "fill_$1" | sha256sum | cut -c 1-12)
  [[ ! -d $image ]] || return 0
  echo "Making the $1 guest in $image. This takes some minutes, once." >&2
  mkdir -p "$images"
  local draft
  draft=$(mktemp -d "$images/draft.XXXXXX")
  chmod 755 "$draft"
  (
    trap 'rm -rf --one-file-system "$draft"' EXIT
    cd "$draft" || exit
    "fill_$1"
    mke2fs -q -t ext4 -d tree disk 4G
    rm -rf --one-file-system tree early first
    mv "$draft" "$image"
  ) >"$images/$1-$debian.log" 2>&1
}
